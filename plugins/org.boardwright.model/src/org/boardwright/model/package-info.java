/** What the parsed elements mean: templates merged, defaults applied, quantities converted. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
