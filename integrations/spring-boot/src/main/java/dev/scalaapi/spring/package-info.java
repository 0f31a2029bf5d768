/** Spring Boot's auto-configuration for generated services. Nothing here is meant to be called. */
@NullMarked
package dev.scalaapi.spring;

import org.jspecify.annotations.NullMarked;
