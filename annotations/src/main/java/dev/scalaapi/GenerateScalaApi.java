package dev.scalaapi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates Scala, and Java facades over it, from an OpenAPI spec into the annotated package.
 *
 * <pre>
 * &#64;GenerateScalaApi(spec = "swagger.yaml")
 * package com.acme.plans;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PACKAGE)
public @interface GenerateScalaApi {
    /**
     * The OpenAPI 2.0 or 3.0 to 3.2 spec, in YAML or JSON. It is looked for beside the {@code package-info.java}, in the
     * resources and in the jars of dependencies.
     */
    String spec();

    /**
     * Which defaults the generated code has. Edition 2 has better types and names, and is the one for new code. Edition
     * 1 stays the default, so that code written against it keeps compiling. Edition 3 may still change.
     */
    int edition() default 1;

    /**
     * Whether this is somebody else's API, which may drift from its spec. Clients then give all that can be had from a
     * successful response, and report each deviation. Implies {@link #keepUnknownValues} and edition 2. In edition 3 it
     * also implies {@link #keepUnknownProperties}, {@link #ignoreFormats}, and {@code operations = "*"} unless something is selected.
     */
    boolean lenient() default false;

    /** Whether to generate a client for each tag. */
    boolean client() default true;

    /** Whether to generate a service trait and a runnable main for each tag. Starting one needs Jetty. */
    boolean server() default false;

    /** Whether to generate the Java facades, in the package {@code javadsl}. */
    boolean javaFacades() default true;

    /**
     * Libraries in whose types the clients and services are generated too: {@code "cats"} for cats-effect and fs2, in the
     * package {@code catsdsl}, and {@code "zio"} for ZIO, in {@code ziodsl}.
     */
    String[] effects() default {};

    /** Whether enum values and discriminators that the spec does not list are kept, instead of refused. */
    boolean keepUnknownValues() default false;

    /**
     * Whether every model keeps the properties that the spec lacks, in {@code additionalProperties}, and writes them back.
     * So does a value that a lenient read left out, unless the caller sets it.
     */
    boolean keepUnknownProperties() default false;

    /**
     * Whether validation leaves formats such as {@code email} and {@code uri} unchecked, as it does before edition 3. For a
     * spec that misuses them.
     */
    boolean ignoreFormats() default false;

    /** Whether each Scala client method also takes its arguments as one request object. */
    boolean requestObjects() default false;

    /**
     * Whether each operation's declared failures become a sealed type, which a further Scala client method such as
     * {@code getPetOrFailure} gives in an {@code Either}. scalac then has a class to compile for each of them.
     */
    boolean sealedFailures() default false;

    /**
     * Names to use instead of the derived ones, each as {@code "what=name"}: {@code "plan=Tariff"} for a schema,
     * {@code "plan.max_groups=limit"} for a property, {@code "operation:listPlans=all"} for an operation.
     */
    String[] nameMappings() default {};

    /**
     * Types to use instead of the usual ones, each as {@code "type=Class"}, {@code "type:format=Class"} or, for one
     * named schema of a single value, {@code "schema=Class"}: {@code "integer=Long"}, or
     * {@code "string:money=com.acme.Money via com.acme.Codecs.money"} for a class of your own with its codec.
     */
    String[] typeMappings() default {};

    /**
     * Declared schemas of a string, number or boolean that become types of their own, so that an {@code OrderId} cannot
     * be passed for a {@code CustomerId}. Nothing changes on the wire. {@code "*"} is all of them.
     */
    String[] distinctTypes() default {};

    /**
     * How operations page, where the spec does not show it. Each line is operations, a colon and a kind:
     * {@code "*: link"}, {@code "tag sites: page"}, {@code "listPets, search*: cursor parameter=after next=meta.end"}
     * or {@code "getFeed: off"}. The kinds are cursor, url, link, offset, page and off. A star or a tag stands for the
     * operations that the line fits.
     */
    String[] paging() default {};

    /** Whether warnings about the spec fail the build. */
    boolean warningsAsErrors() default false;

    /** Whether descriptions in the spec become doc comments. */
    boolean docComments() default true;

    /** Whether models get JSON codecs. The client, the server and the facades need them. */
    boolean codecs() default true;

    /** The client's default base URL, instead of the one in the spec. */
    String baseUrl() default "";

    /** The client's default {@code User-Agent}, instead of the one made from the spec's title and version. */
    String userAgent() default "";

    /** Files that are merged into {@link #spec}, in order. Each is found like the spec. */
    String[] sections() default {};

    /** OpenAPI Overlay documents that are applied to the spec in order, after its sections. Each is found like the spec. */
    String[] overlays() default {};

    /**
     * Other annotated packages whose models are used instead of generating them again, each as {@code "package=its
     * spec"}: {@code "com.acme.common=common.yaml"}. A schema is shared if that package has generated a class of
     * the same shape for one of the same name. The spec is read only if an earlier release built that package.
     */
    String[] modelsFrom() default {};

    /** Generates only the operations with these tags, and the models they need. */
    String[] tags() default {};

    /**
     * Generates only the operations with these ids, and the models they need. {@code "*"} is all of them, with the
     * webhooks and callbacks.
     */
    String[] operations() default {};

    /** Generates only the schemas with these names, and the models they need. {@code "*"} is all of them. */
    String[] models() default {};

    /** Glob patterns of generated files to skip because you supply them, relative to the annotated package. */
    String[] ignore() default {};

    /** A folder, found like the spec, of Mustache templates that replace or add to the built-in ones. */
    String templates() default "";

    /** Unified diffs, found like the spec, that are applied to the built-in templates in order. */
    String[] templatePatches() default {};

    /** Names of further generators to run, built in or on the processor path. */
    String[] generators() default {};

    /** Options of those generators, each as {@code "generator.option=value"}. */
    String[] generatorOptions() default {};
}
