import { Converter, ReflectionKind } from 'typedoc';

/** Leaves out the elements' static `styles`, which are for Lit, and whose inherited comment links into Lit's own docs. */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const property of project.getReflectionsByKind(ReflectionKind.Property)) {
      if (property.name === 'styles' && property.flags.isStatic) project.removeReflection(property);
    }
  });
}
