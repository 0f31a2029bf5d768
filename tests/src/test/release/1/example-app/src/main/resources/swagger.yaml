swagger: "2.0"
info:
  title: Plans
  version: "1"
basePath: /v1
consumes: [application/json]
produces: [application/json]
securityDefinitions:
  apiKey: {type: apiKey, in: header, name: X-Api-Key}
paths:
  /plans:
    get:
      tags: [plan]
      operationId: listPlans
      summary: Lists the plans on offer.
      parameters:
        - {name: interval, in: query, type: string, enum: [month, year]}
        - {name: limit, in: query, type: integer, minimum: 1, maximum: 100, default: 20}
      responses:
        200:
          description: The plans, cheapest first.
          schema: {type: array, items: {$ref: "#/definitions/Plan"}}
  /plans/{planId}:
    get:
      tags: [plan]
      operationId: getPlan
      parameters:
        - {name: planId, in: path, required: true, type: string}
      responses:
        200: {description: The plan., schema: {$ref: "#/definitions/Plan"}}
        404: {description: There is no such plan., schema: {$ref: "#/definitions/Fault"}}
  /subscriptions:
    post:
      tags: [subscription]
      operationId: subscribe
      security: [{apiKey: []}]
      parameters:
        - {name: order, in: body, required: true, schema: {$ref: "#/definitions/Order"}}
      responses:
        201:
          description: The new subscription.
          headers:
            Location: {type: string}
          schema: {$ref: "#/definitions/Subscription"}
        422: {description: There is no such plan., schema: {$ref: "#/definitions/Fault"}}
  /subscriptions/{id}:
    parameters:
      - {name: id, in: path, required: true, type: string, format: uuid}
    get:
      tags: [subscription]
      operationId: getSubscription
      security: [{apiKey: []}]
      responses:
        200: {description: The subscription., schema: {$ref: "#/definitions/Subscription"}}
        404: {description: The caller has no such subscription., schema: {$ref: "#/definitions/Fault"}}
    delete:
      tags: [subscription]
      operationId: cancelSubscription
      security: [{apiKey: []}]
      responses:
        204: {description: It is cancelled.}
        404: {description: The caller has no such subscription., schema: {$ref: "#/definitions/Fault"}}
definitions:
  Plan:
    required: [id, name, price, interval, entitlements]
    properties:
      id: {type: string, example: trio}
      name: {type: string, example: 3 group unlimited plan}
      price: {type: number, minimum: 0, example: 9.99}
      interval: {type: string, enum: [month, year]}
      entitlements: {$ref: "#/definitions/Entitlements"}
  Entitlements:
    description: A limit that is absent does not apply.
    properties:
      maxGroups: {type: integer}
      maxUsers: {type: integer}
  Order:
    required: [planId, payment]
    properties:
      planId: {type: string}
      payment: {$ref: "#/definitions/Payment"}
      remindAt: {type: string, format: local-time, description: When in the day reminders go out.}
  Subscription:
    required: [id, planId, customer, status, payment, createdAt, renewsAt]
    properties:
      id: {type: string, format: uuid}
      planId: {type: string}
      customer: {type: string}
      status: {$ref: "#/definitions/Status"}
      payment: {$ref: "#/definitions/Payment"}
      createdAt: {type: string, format: timestamp}
      renewsAt: {type: string, format: local-date-time}
      remindAt: {type: string, format: local-time}
  Status:
    type: string
    enum: [active, cancelled]
  Payment:
    discriminator: kind
    required: [kind]
    properties:
      kind: {type: string}
  Card:
    allOf:
      - $ref: "#/definitions/Payment"
      - required: [last4]
        properties:
          last4: {type: string, pattern: "^[0-9]{4}$"}
  Wallet:
    allOf:
      - $ref: "#/definitions/Payment"
      - required: [psp]
        properties:
          psp: {type: string, enum: [apple, google]}
  Fault:
    required: [message]
    properties:
      message: {type: string}
