/** The codecs of case classes and case objects. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.objects;

import org.jspecify.annotations.NullMarked;
