// Bundles and writes the types side by side. Whoever installs from git waits for this.
import { exec } from 'node:child_process'
import { cpSync, rmSync } from 'node:fs'

rmSync('dist', { recursive: true, force: true })
cpSync('components/angular/index.d.ts', 'dist/types/components/angular/index.d.ts')
for (const command of ['rollup -c', 'tsc']) {
  const child = exec(command, error => {
    if (error) process.exitCode = 1
  })
  child.stdout.pipe(process.stdout)
  child.stderr.pipe(process.stderr)
}
