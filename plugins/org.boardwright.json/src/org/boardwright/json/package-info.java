/** The JSON and SARIF documents that programs read. A release may add members to them, and takes none away. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.json;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
