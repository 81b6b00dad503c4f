const slides = document.querySelectorAll("section");
const [back, forward] = document.querySelectorAll("nav button");
let at = 0;

// fit shrinks a slide's type until all of it is in the window, with its answer. A phone scrolls down instead.
function fit(slide) {
  const question = slide.querySelector(".hidden");
  const root = document.documentElement;
  const tooWide = () => root.scrollWidth > root.clientWidth;
  const tooTall = () => root.clientWidth >= root.clientHeight && root.scrollHeight > root.clientHeight;
  question?.classList.remove("hidden");
  for (let percent = 100; percent >= 60; percent -= 4) {
    slide.style.setProperty("--fit", percent + "%");
    if (!tooWide() && !tooTall()) break;
  }
  question?.classList.add("hidden");
}

function show(i) {
  slides[at].classList.remove("shown");
  at = Math.max(0, Math.min(i, slides.length - 1));
  slides[at].classList.add("shown");
  fit(slides[at]);
  scrollTo(0, 0);
  back.disabled = at == 0;
  document.querySelector("nav span").textContent = (at + 1) + " / " + slides.length;
  try { history.replaceState(null, "", "#" + (at + 1)); } catch {}
}

// next reveals the slide's answer, or else turns to the next slide.
function next() {
  const question = slides[at].querySelector(".hidden");
  if (!question) return show(at + 1);
  question.classList.remove("hidden");
  question.scrollIntoView({block: "nearest"});
}

const previous = () => show(at - 1);
const keys = {
  ArrowRight: next, ArrowDown: next, PageDown: next, " ": next,
  ArrowLeft: previous, ArrowUp: previous, PageUp: previous,
  Home: () => show(0), End: () => show(slides.length - 1),
};
addEventListener("keydown", e => {
  if (!keys[e.key] || e.altKey || e.ctrlKey || e.metaKey) return;
  e.preventDefault();
  keys[e.key]();
});
back.onclick = () => { previous(); back.blur(); };
forward.onclick = () => { next(); forward.blur(); };

// A swipe is mostly sideways. On a page that is zoomed in, it pans.
let touched = null;
addEventListener("touchstart", e => { touched = e.touches.length == 1 ? e.touches[0] : null; });
addEventListener("touchend", e => {
  if (!touched || visualViewport.scale > 1.05) return;
  const across = e.changedTouches[0].clientX - touched.clientX;
  const down = e.changedTouches[0].clientY - touched.clientY;
  if (Math.abs(across) < 50 || Math.abs(across) < 2 * Math.abs(down)) return;
  if (across < 0) next(); else previous();
});

for (const question of document.querySelectorAll(".question:has(.reveal)")) {
  question.classList.add("hidden");
  question.onclick = () => question.classList.remove("hidden");
}
onresize = () => fit(slides[at]);
onhashchange = () => show((parseInt(location.hash.slice(1)) || 1) - 1);
document.body.className = "deck";
onhashchange();
