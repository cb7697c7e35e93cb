/** The commands for the IPC 52's tools. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.cli.tools.ipc52;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
