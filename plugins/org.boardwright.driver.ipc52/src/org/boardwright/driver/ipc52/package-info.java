/** The driver for the grifo IPC 52. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.driver.ipc52;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
