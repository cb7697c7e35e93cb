/** Modbus devices that a project describes: the compiled description, its values, and its board type. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.model.device;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
