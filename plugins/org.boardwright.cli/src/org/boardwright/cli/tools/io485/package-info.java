/** The commands for the IO485's tools. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.cli.tools.io485;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
