/** The catalogue of board types. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.model.boards;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
