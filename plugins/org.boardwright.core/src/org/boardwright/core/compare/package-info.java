/** Compares two states of a project by what they ask of the boards. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.core.compare;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
