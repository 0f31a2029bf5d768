package dev.scalaapi.processor.render.java;

import java.util.ArrayList;
import java.util.List;

/** The library classes that templates name, spelt for one scope. Each is imported only when a template asks for it. */
public record Library(JavaScope scope) {
    private static final String CLIENT = "dev.scalaapi.runtime.client";
    private static final String SERVER = "dev.scalaapi.runtime.server";

    /** The annotations of a file's top-level class. Ask last, when all else in the file has been spelt. */
    public List<String> fileAnnotations() {
        List<String> annotations = new ArrayList<>();
        if (scope.file().files.hasGeneratedAnnotation) {
            annotations.add("@" + scope.name("javax.annotation.processing", "Generated") + "(\"dev.scalaapi\")");
        }
        if (scope.file().usesDeprecated) {
            annotations.add("@" + suppressWarnings() + "(\"deprecation\")");
        }
        return annotations;
    }

    public String object() {
        return scope.name("java.lang", "Object");
    }

    public String string() {
        return scope.name("java.lang", "String");
    }

    public String classClass() {
        return scope.name("java.lang", "Class");
    }

    public String deprecated() {
        return scope.name("java.lang", "Deprecated");
    }

    public String override() {
        return scope.name("java.lang", "Override");
    }

    public String suppressWarnings() {
        return scope.name("java.lang", "SuppressWarnings");
    }

    public String methodHandles() {
        return scope.name("java.lang.invoke", "MethodHandles");
    }

    public String list() {
        return scope.name("java.util", "List");
    }

    public String arrayList() {
        return scope.name("java.util", "ArrayList");
    }

    public String map() {
        return scope.name("java.util", "Map");
    }

    public String optional() {
        return scope.name("java.util", "Optional");
    }

    public String collections() {
        return scope.name("java.util", "Collections");
    }

    public String jsonModel() {
        return scope.runtime("JsonModel");
    }

    public String jsonEnum() {
        return scope.runtime("JsonEnum");
    }

    public String violation() {
        return scope.runtime("Violation");
    }

    public String facade() {
        return scope.support("Facade");
    }

    public String facades() {
        return scope.support("Facades");
    }

    public String binding() {
        return scope.support("Binding");
    }

    public String modelBinding() {
        return scope.support("ModelBinding");
    }

    public String branchBinding() {
        return scope.support("BranchBinding");
    }

    public String draft() {
        return scope.support("Draft");
    }

    public String clientFacade() {
        return scope.support("ClientFacade");
    }

    public String javaClient() {
        return scope.support("JavaClient");
    }

    public String routeTable() {
        return scope.support("RouteTable");
    }

    public String declaredErrors() {
        return scope.support("DeclaredErrors");
    }

    public String clientConfig() {
        return scope.name(CLIENT, "ClientConfig");
    }

    public String routes() {
        return scope.name(SERVER, "Routes");
    }

    public String errorReply() {
        return scope.name(SERVER, "ErrorReply");
    }
}
