/** An IPC 52 as its manual describes it. Nothing here uses the driver's commands or encoders. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.driver.ipc52.simulator;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
