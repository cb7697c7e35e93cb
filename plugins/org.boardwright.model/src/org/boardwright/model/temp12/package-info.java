/** The /TEMP12: its type, the specs of its statements, and facts from its manual. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.model.temp12;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
