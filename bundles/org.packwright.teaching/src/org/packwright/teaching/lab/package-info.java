/** Labs: their files, a student's own instance, checked answers, and transcripts. */
@NullMarked
package org.packwright.teaching.lab;

import org.jspecify.annotations.NullMarked;
