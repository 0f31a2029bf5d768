/** Works out where the values of an API stand in XML, for generated code, examples and warnings alike. */
@NullMarked
package dev.scalaapi.processor.xml;

import org.jspecify.annotations.NullMarked;
