/** A whole page in a frame, which follows the toolbar's switches and grows with its content. */
export function liveExample(src, { language, direction, scheme }) {
  const frame = Object.assign(document.createElement('iframe'), { src, title: 'The example, running' })
  frame.style = 'display: block; width: 100%; min-height: 24em; border: 0'
  frame.addEventListener('load', () => {
    const { documentElement: root, body } = frame.contentDocument
    Object.assign(root, { lang: language, dir: direction })
    root.style = `color-scheme: ${scheme}; font-family: system-ui`
    const fit = () => (frame.style.height = `${root.offsetHeight}px`)
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(body)
  })
  return frame
}
