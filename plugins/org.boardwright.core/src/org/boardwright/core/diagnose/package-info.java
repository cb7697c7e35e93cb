/** Checks a line, and says what is wrong with it in plain words. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.core.diagnose;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
