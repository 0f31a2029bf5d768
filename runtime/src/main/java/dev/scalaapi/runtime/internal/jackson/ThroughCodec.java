package dev.scalaapi.runtime.internal.jackson;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has every mapper read and write a type and its subtypes with our codecs, with nothing to register. The JVM passes over
 * the annotations of a Jackson that is absent. They are bundled here because javac would warn of them on the type itself.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@JacksonAnnotationsInside
@JsonSerialize(using = Jackson2.ValueWriter.class, keyUsing = Jackson2.KeyWriter.class)
@JsonDeserialize(using = Jackson2.ValueReader.class, keyUsing = Jackson2.KeyReader.class)
@tools.jackson.databind.annotation.JsonSerialize(
        using = Jackson3.ValueWriter.class,
        keyUsing = Jackson3.KeyWriter.class)
@tools.jackson.databind.annotation.JsonDeserialize(
        using = Jackson3.ValueReader.class,
        keyUsing = Jackson3.KeyReader.class)
public @interface ThroughCodec {}
