/** The files with which a new project starts, and the library of descriptions. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.dsl.starter;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
