// An input and an output may have the same name, but each port needs an id of its own.
document.querySelector('go-diagram').converters = {
  input: (name) => `in:${name}`,
  output: (name) => `out:${name}`,
};
