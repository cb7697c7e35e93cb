/** The Modbus slave, for simulators. It shares no encoder with the master, so that they share no mistake. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.modbus.slave;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
