item:
  parameters:
    - {name: q, in: query, requird: true, schema: {type: string}} # b
  get: {operationId: b, tags: [second], summery: x} # b
Near: {type: string, not: {}} # a
Far: {type: string, not: {}} # never
Alone: {type: string, type: string} # never
