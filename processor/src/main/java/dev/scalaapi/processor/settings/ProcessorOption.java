package dev.scalaapi.processor.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that users give the compiler, as {@code -Ascalaapi.name=value}. */
public enum ProcessorOption {
    WARNINGS_AS_ERRORS("warningsAsErrors", true),
    PROJECT_DIRECTORY("projectDirectory", false),
    CLASS_DIRECTORY("classDirectory", false),
    SCALAC_PLAN("scalacPlan", false),
    COMPILERS("compilers", false),
    PROC_ONLY("procOnly", true),
    LIST_INPUTS("listInputs", true),
    DEBUG_MODELS("debugModels", true),
    DEBUG_OPERATIONS("debugOperations", true),
    DEBUG_SUPPORTING_FILES("debugSupportingFiles", true),
    WRITE_TEMPLATES("writeTemplates", true),
    STACK_TRACES("stackTraces", true);

    public static final String PREFIX = "scalaapi.";

    private final String name;
    private final boolean flag;

    ProcessorOption(String name, boolean flag) {
        this.name = name;
        this.flag = flag;
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(ProcessorOption::key).toList();
    }

    /** Whether the option only describes the build, which differs between machines and changes no output. */
    public static boolean describesBuild(String key) {
        return Stream.of(PROJECT_DIRECTORY, CLASS_DIRECTORY, SCALAC_PLAN, COMPILERS, LIST_INPUTS)
                .anyMatch(option -> option.key().equals(key));
    }

    public String key() {
        return PREFIX + name;
    }

    /** Whether the value is {@code true} or {@code false}, with no value standing for {@code true}. */
    public boolean isFlag() {
        return flag;
    }

    public boolean isOn(Map<String, String> options) {
        return valueIn(options)
                .filter(value -> !value.equalsIgnoreCase("false"))
                .isPresent();
    }

    /** The value, which is the empty string for an option given without one. */
    public Optional<String> valueIn(Map<String, String> options) {
        return Optional.ofNullable(options.get(key()));
    }
}
