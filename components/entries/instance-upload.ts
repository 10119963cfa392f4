import '../record-dialog/offer.js'

export { InstanceUpload } from '../instance-upload/index.js'
