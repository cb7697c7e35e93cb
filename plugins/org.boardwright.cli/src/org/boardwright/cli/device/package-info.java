/** The command that lists, copies and imports descriptions of devices. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.cli.device;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
