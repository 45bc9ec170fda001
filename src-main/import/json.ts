import { LoadfrontError } from '@shared/basics/errors'

const DEEPEST = 32
const MOST_VALUES = 4_000_000
const MOST_CONTAINERS = 500_000

/** Refuses, before parsing, JSON that would take far more memory than any shipment. */
function checkShape(name: string, text: string): void {
  let [depth, containers, values] = [0, 0, 0]
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') for (at++; at < text.length && text[at] !== '"'; at++) at += Number(text[at] === '\\')
    else if (character === ',') values++
    else if (character === '}' || character === ']') depth--
    else if (character === '{' || character === '[') {
      containers++
      if (++depth > DEEPEST)
        throw new LoadfrontError('input', `${name} is nested more than ${DEEPEST} deep, which is the limit.`)
    }
    if (containers > MOST_CONTAINERS || values > MOST_VALUES)
      throw new LoadfrontError('input', `${name} holds more entries than the limit for a shipment.`)
  }
}

export function parseJson(name: string, text: string): unknown {
  checkShape(name, text)
  try {
    return JSON.parse(text.trim())
  } catch (error) {
    throw new LoadfrontError('input', `${name} is not valid JSON: ${(error as Error).message.replace(/\s+/g, ' ')}.`)
  }
}
