/** Turns an intended change into the smallest replacements of a file's text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.dsl.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
