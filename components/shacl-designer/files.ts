/** Lets the user pick a file. Nothing happens where they cancel. */
export function pickFile(use: (file: File) => unknown): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' })
  input.addEventListener('change', () => input.files?.[0] && use(input.files[0]))
  input.click()
}
