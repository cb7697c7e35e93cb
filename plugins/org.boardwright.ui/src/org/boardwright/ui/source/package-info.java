/** The Source tab: the platform's text editor over the language's editing services. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.ui.source;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
