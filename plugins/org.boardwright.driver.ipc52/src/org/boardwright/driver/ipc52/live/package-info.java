/** Measured values: live ones, and those in the data logger. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.driver.ipc52.live;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
