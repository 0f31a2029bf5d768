item:
  parameters:
    - {name: q, in: query, requird: true, schema: {type: string}} # b
  get: {operationId: b, tags: [second], summery: x} # b
Near: {type: string, not: {const: 0}} # a
Far: {type: string, not: {const: 0}} # never
Alone: {type: string, type: string} # never
