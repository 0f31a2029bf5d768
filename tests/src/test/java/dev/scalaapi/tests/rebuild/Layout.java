package dev.scalaapi.tests.rebuild;

import static dev.scalaapi.tests.build.Maven.plugins;
import static dev.scalaapi.tests.build.Maven.snippet;
import static dev.scalaapi.tests.build.Maven.withParent;

import dev.scalaapi.tests.build.Gradle;
import dev.scalaapi.tests.build.Sbt;
import java.util.Map;

/** The builds that the manual shows, and those that a release showed. */
enum Layout {
    PARENT(pom(withParent(""))),
    PARENT_SCALA_3(pom(withParent(snippet("scala3.xml")))),
    PARENT_SCALA_FIRST(pom(withParent(plugins(snippet("scala-before-java.xml"))))),
    WHOLE_POM(pom(snippet("whole.xml"))),
    RELEASED_WHOLE_POM(pom(snippet("2/whole.xml"))),
    RELEASED_WHOLE_POM_SCALA_FIRST(below(snippet("2/whole.xml"), snippet("2/scala-before-java.xml"))),
    RELEASED_JAVA_FIRST(pom(snippet("1/java-first.xml"))),
    RELEASED_SCALA_FIRST(pom(snippet("1/scala-first.xml"))),
    SBT(Map.of("build.sbt", Sbt.BUILD, "project/plugins.sbt", Sbt.PLUGINS, "project/build.properties", Sbt.PROPERTIES)),
    GRADLE(Map.of("build.gradle", Gradle.BUILD, "settings.gradle", ""));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    final Map<String, String> buildFiles;

    Layout(Map<String, String> buildFiles) {
        this.buildFiles = buildFiles;
    }

    /** The folder that a clean build starts without. */
    String output() {
        return this == GRADLE ? "build" : "target";
    }

    /** The folders with classes. */
    String[] classes() {
        return switch (this) {
            case SBT -> new String[] {"target/scala-2.13/classes"};
            case GRADLE -> new String[] {"build/classes/java/main", "build/classes/scala/main"};
            default -> new String[] {"target/classes"};
        };
    }

    private static Map<String, String> pom(String text) {
        return Map.of("pom.xml", text);
    }

    /** Maven merges the plugin into the whole pom, as its user would by hand. */
    private static Map<String, String> below(String whole, String plugin) {
        String parent = "<parent><groupId>com.acme</groupId><artifactId>whole</artifactId>"
                + "<version>1.0</version><relativePath>whole.xml</relativePath></parent>";
        return Map.of(
                "pom.xml",
                withParent(plugins(plugin)).replaceFirst("(?s)<parent>.*</parent>", parent),
                "whole.xml",
                whole.replace("pets</artifactId>", "whole</artifactId><packaging>pom</packaging>"));
    }
}
