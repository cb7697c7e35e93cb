/** A byte line with deadlines and a trace. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.link;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
