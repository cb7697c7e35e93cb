/** The pages of a description, and of a board that it describes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.forms.device;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
