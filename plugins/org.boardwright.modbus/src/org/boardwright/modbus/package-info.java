/** The Modbus master and its framings, for any driver. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.modbus;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
