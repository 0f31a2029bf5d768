/** The codecs of shapes that hold another: lists, maps, null, places and own classes. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.collections;

import org.jspecify.annotations.NullMarked;
