// Makes a child process look like a utility process: messages come as { data, ports }, and process.send is gone.
import { EventEmitter } from 'node:events'

const send = process.send.bind(process)
const port = Object.assign(new EventEmitter(), { postMessage: (message) => send(message) })
port.once('newListener', () => process.on('message', (data) => port.emit('message', { data, ports: [] })))
process.parentPort = port
process.send = undefined
process.on('disconnect', () => process.exit())
