package dev.scalaapi.tests.build;

/** Small specs for tests that are about the build, not about the mapping. */
final class Specs {
    static final String PETS = """
            swagger: "2.0"
            info:
              title: Pets
              version: "1"
            paths:
              /pets:
                get:
                  operationId: getPet
                  responses:
                    "200":
                      description: A pet
                      schema:
                        $ref: "#/definitions/Pet"
            definitions:
              Pet:
                description: Lives in a caf\u00e9
                required: [name]
                properties:
                  name:
                    type: string
                  age:
                    type: integer
            """;

    private Specs() {}

    /** {@link #PETS} with one more model. */
    static String withModel(String name) {
        return PETS + "  " + name + ":\n    properties:\n      id:\n        type: string\n";
    }

    /** Where a model of the usual annotated package is generated. */
    static String model(String name) {
        return "com/acme/demo/model/" + name + ".scala";
    }
}
