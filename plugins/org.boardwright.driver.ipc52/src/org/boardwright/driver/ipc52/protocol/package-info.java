/** The IPC 52's two protocols: bytes in SET-UP mode, addressed nibbles in RUN mode. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.driver.ipc52.protocol;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
