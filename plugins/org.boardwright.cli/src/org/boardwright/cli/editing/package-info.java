/** Commands for the text of the files: checking it, laying it out, and serving an editor. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.cli.editing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
