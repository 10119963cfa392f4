import '../record-dialog/offer.js'

export { InstanceSelect } from '../instance-select/index.js'
