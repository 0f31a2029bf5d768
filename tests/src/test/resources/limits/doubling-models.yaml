openapi: 3.0.3
info: {title: Doubling models, version: '1.0'}
paths:
  /top:
    get:
      operationId: getTop
      responses: {'200': {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/M29'}}}}}
components:
  schemas:
    M0: {type: object, properties: {x: {type: string}}}
    M1: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M0'}, b: {$ref: '#/components/schemas/M0'}}}
    M2: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M1'}, b: {$ref: '#/components/schemas/M1'}}}
    M3: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M2'}, b: {$ref: '#/components/schemas/M2'}}}
    M4: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M3'}, b: {$ref: '#/components/schemas/M3'}}}
    M5: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M4'}, b: {$ref: '#/components/schemas/M4'}}}
    M6: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M5'}, b: {$ref: '#/components/schemas/M5'}}}
    M7: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M6'}, b: {$ref: '#/components/schemas/M6'}}}
    M8: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M7'}, b: {$ref: '#/components/schemas/M7'}}}
    M9: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M8'}, b: {$ref: '#/components/schemas/M8'}}}
    M10: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M9'}, b: {$ref: '#/components/schemas/M9'}}}
    M11: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M10'}, b: {$ref: '#/components/schemas/M10'}}}
    M12: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M11'}, b: {$ref: '#/components/schemas/M11'}}}
    M13: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M12'}, b: {$ref: '#/components/schemas/M12'}}}
    M14: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M13'}, b: {$ref: '#/components/schemas/M13'}}}
    M15: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M14'}, b: {$ref: '#/components/schemas/M14'}}}
    M16: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M15'}, b: {$ref: '#/components/schemas/M15'}}}
    M17: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M16'}, b: {$ref: '#/components/schemas/M16'}}}
    M18: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M17'}, b: {$ref: '#/components/schemas/M17'}}}
    M19: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M18'}, b: {$ref: '#/components/schemas/M18'}}}
    M20: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M19'}, b: {$ref: '#/components/schemas/M19'}}}
    M21: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M20'}, b: {$ref: '#/components/schemas/M20'}}}
    M22: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M21'}, b: {$ref: '#/components/schemas/M21'}}}
    M23: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M22'}, b: {$ref: '#/components/schemas/M22'}}}
    M24: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M23'}, b: {$ref: '#/components/schemas/M23'}}}
    M25: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M24'}, b: {$ref: '#/components/schemas/M24'}}}
    M26: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M25'}, b: {$ref: '#/components/schemas/M25'}}}
    M27: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M26'}, b: {$ref: '#/components/schemas/M26'}}}
    M28: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M27'}, b: {$ref: '#/components/schemas/M27'}}}
    M29: {type: object, required: [a, b], properties: {a: {$ref: '#/components/schemas/M28'}, b: {$ref: '#/components/schemas/M28'}}}
