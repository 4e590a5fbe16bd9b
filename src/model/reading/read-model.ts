import { classNameOf } from '../../diagnostics/wording.js';
import { Model } from '../public-model.js';
import { decode } from './decode.js';
import { loadModel } from './load-model.js';

/** A model that was read, with what had to be repaired or looks wrong in it. */
export interface ReadModel {
  model: Model;
  warnings: string[];
}

function toBytes(input: unknown): Uint8Array | null {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return classNameOf(input as object) === 'ArrayBuffer' ? new Uint8Array(input as ArrayBuffer) : null;
}

/**
 * Reads a saved model from the bytes of a file, from text, or from parsed JSON, which it leaves unchanged.
 * Input that is not a model throws an error that names the cause and the place.
 */
export function readModel(input: string | ArrayBuffer | Uint8Array | object): ReadModel {
  const warnings: string[] = [];
  if (input instanceof Model) return { model: input, warnings };
  const bytes = toBytes(input);
  const decoded = bytes ? decode(bytes, warnings) : input;
  try {
    return { model: loadModel(decoded, null, warnings), warnings };
  } catch (error) {
    // A wrong guess at the encoding may be what broke the syntax.
    if (error instanceof SyntaxError) error.message = [error.message, ...warnings].join(' ');
    throw error;
  }
}
