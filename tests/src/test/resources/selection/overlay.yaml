overlay: 1.1.0
info: {title: t, version: v}
actions:
  - {target: $.components.schemas.Base, update: {not: {const: 0}}} # a
  - {target: $.components.schemas.Unused, update: {titel: x}} # never
  - {target: $.components.schemas.Gone, remove: true} # always
