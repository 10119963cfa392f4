/** Whether this is jsdom or happy-dom. They have no layout, and some of what they do have is there only by name. */
export const isSimulated = (): boolean => /jsdom|HappyDOM/.test(navigator.userAgent)
