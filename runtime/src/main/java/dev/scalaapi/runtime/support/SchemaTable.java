package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.validation.SchemaCheck;

/** The schemas that the {@link Rule#schema rules} of a package refer to. The generated {@code p.internal.RuleSchemas} extends it. */
public abstract class SchemaTable extends EmbeddedSpec {
    final SchemaCheck.Definitions definitions = new SchemaCheck.Definitions(this::json);

    protected SchemaTable(String... pieces) {
        super(pieces);
    }
}
