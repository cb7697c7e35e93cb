/** Makes a device's description from a vendor's table of registers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.tables.registers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
