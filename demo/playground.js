const [markup, result, problem] = ['markup', 'result', 'problem'].map((id) => document.getElementById(id));

function show() {
  problem.textContent = '';
  // This is the user's own typing. Markup from anywhere else should never be given to innerHTML.
  result.innerHTML = markup.value;
}

result.addEventListener('go-error', (event) => {
  problem.textContent ||= event.detail.message;
  event.preventDefault();
});
markup.addEventListener('input', show);
show();
