/** The rules of device descriptions, and of the boards that use them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.dsl.checks.device;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
