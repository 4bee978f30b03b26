import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { sharedPath } from './shared-data.ts';

function load() {
  const path = sharedPath('reference/discord-openapi.json');
  if (!path) return undefined;
  // The description has this as an integer, but Discord documents and accepts a decimal string.
  const description = JSON.parse(readFileSync(path, 'utf8'), (key, value) =>
    key === 'default_member_permissions' ? { type: ['string', 'null'] } : value,
  );
  const ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  ajv.addSchema(description, 'discord');

  const validatorFor = (method: string, route: string) => {
    const verb = method.toLowerCase();
    if (!description.paths[route]?.[verb]?.requestBody?.content['application/json']) return undefined;
    const pointer = encodeURIComponent(route.replaceAll('/', '~1'));
    return ajv.getSchema(`discord#/paths/${pointer}/${verb}/requestBody/content/application~1json/schema`);
  };
  // Compiling takes long enough to eat into an interaction's 3 seconds, so it is done beforehand.
  validatorFor('POST', '/interactions/{interaction_id}/{interaction_token}/callback');

  return (method: string, route: string, body: unknown): string | undefined => {
    const validate = validatorFor(method, route);
    return !validate || validate(body)
      ? undefined
      : `OpenAPI: ${ajv.errorsText(validate.errors?.slice(0, 8))}`;
  };
}

/** Checks a request body against Discord's OpenAPI description, where that is at hand. */
export const checkBody = load();
